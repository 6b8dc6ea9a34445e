package sootline.procedure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Trace;

/** A sheet whose one meter passed every check, to be changed a key at a time. */
public final class TestSheet {
  private static final String METER =
      """
      [[meter]]
      path_length_m = %s
      before = { zero = 0.3, span = 100, filters = [%2$s] }
      after = { zero = 0.3, span = 100, filters = [%2$s] }
      """;
  private static final String FILTERS =
      "{ certified = 10.2, read = 10.2 }, { certified = 20, read = 20 }, { certified = 40, read = 40 }";

  private final ObjectNode root;

  private TestSheet(String procedure, String engine, double pathM) {
    root = tree("procedure = '%s'\n[engine]\n%s\n".formatted(procedure, engine));
    root.setAll(tree(METER.formatted(pathM, FILTERS)));
  }

  /** A 300 kW engine: 85 % of rated speed is 1700 rpm, and intermediate speed 1400 rpm. */
  public static TestSheet dynamometer(String procedure) {
    return new TestSheet(
        procedure,
        """
        rated_power_kw = 300
        rated_speed_rpm = 2000
        peak_torque_speed_rpm = 1400
        idle_speed_rpm = 600
        preconditioning_power_kw = 300
        """,
        0.127);
  }

  public static TestSheet locomotive(String procedure) {
    return new TestSheet(procedure, "tier = 2", 1);
  }

  /** Flat torque up to 2000 rpm. The zone needs 600 N·m, 125.7 kW, and over 1159 rpm. */
  public static TestSheet nte() {
    return new TestSheet("nte", "lug_curve = [[600, 2000], [2000, 2000], [2200, 0]]", 0.127);
  }

  /** Sets a key such as {@code meter/0/after/zero} to a TOML value. */
  public TestSheet set(String path, Object value) {
    parentOf(path).set(lastOf(path), tree("value = " + value).get("value"));
    return this;
  }

  public TestSheet remove(String path) {
    parentOf(path).remove(lastOf(path));
    return this;
  }

  public TestSheet addMeter() {
    root.withArrayProperty("meter").add(root.at("/meter/0").<JsonNode>deepCopy());
    return this;
  }

  public Sheet parse() {
    return Procedures.sheet(Json.table("sheet.toml", root));
  }

  public Judged judge(Rows rows) {
    return new Judged(Procedures.judge(Trace.of(rows.block(0, rows.size())), parse()).toJson());
  }

  /** What a live test shows once it has taken the rows. */
  public JsonNode progress(Rows rows) {
    Analysis analysis = parse().begin(rows.channels());
    analysis.accept(rows.block(0, rows.size()));
    return analysis.progress(parse()).toJson();
  }

  private ObjectNode parentOf(String path) {
    return path.contains("/")
        ? root.withObject("/" + path.substring(0, path.lastIndexOf('/')))
        : root;
  }

  private static String lastOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static ObjectNode tree(String toml) {
    return (ObjectNode) Json.tree(Toml.tree("test", toml));
  }

  /** Against 40 % at 127 mm. */
  public static TestSheet snap() {
    return new TestSheet("snap", "model_year = 2004\nrated_power_hp = 350", 0.127)
        .set("jurisdiction", "'epa'");
  }

  /** Against 1.5 /m. */
  public static TestSheet freeAcceleration() {
    return new TestSheet("free-acceleration", "class = 'euro-4'", 0.43);
  }
}
