package sootline.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.store.record.ClockSource;
import sootline.store.record.Envelope;
import sootline.store.record.Head;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** A made-up unit, which signs whatever a test asks of it. */
final class Author {
  static final Instant START = Instant.parse("2026-06-01T00:00:00Z");

  final String device;
  final List<String> lines = new ArrayList<>();

  private final byte[] secret = new byte[Ed25519.SECRET_KEY_SIZE];
  private final byte[] open = new byte[Ed25519.PUBLIC_KEY_SIZE];
  private final Envelope envelope;
  private Head head = Head.ofNewStream(0);

  Author(String device, long keySeed) {
    this.device = device;
    new Random(keySeed).nextBytes(secret);
    Ed25519.generatePublicKey(secret, 0, open, 0);
    envelope = new Envelope(device, true, this::sign);
  }

  private byte[] sign(byte[] message) {
    byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
    Ed25519.sign(secret, 0, open, 0, message, 0, message.length, signature, 0);
    return signature;
  }

  PublicKey key() {
    return Announced.key("MCowBQYDK2VwAyEA" + Base64.getEncoder().encodeToString(open))
        .orElseThrow();
  }

  Path saveKeyIn(Path folder) throws IOException {
    Files.createDirectories(folder);
    return Files.writeString(
        folder.resolve(device + ".pem"),
        "-----BEGIN PUBLIC KEY-----\n" + Announced.text(key()) + "\n-----END PUBLIC KEY-----\n");
  }

  String stream() {
    return head.stream();
  }

  /** Goes back to just after a record, as a card does that is put back from a copy. */
  void rewindTo(int seq) {
    head = Envelope.headOf(seq, lines.get(seq - 1));
  }

  void beginStream() {
    head = Head.ofNewStream(head.position());
  }

  /** {@code data} is JSON, with single quotes if that is shorter. */
  String sign(RecordType type, String data) {
    Stamp stamp = new Stamp(START.plusSeconds(8 * head.position()), ClockSource.TIME_SERVER);
    Envelope.Sealed sealed =
        envelope.seal(head, type, stamp, data.startsWith("{'") ? data.replace('\'', '"') : data);
    head = sealed.head();
    return sealed.line();
  }

  String add(RecordType type, String data) {
    lines.add(sign(type, data));
    return lines.get(lines.size() - 1);
  }

  /** Four channels for 8 s, with a block in every 45th, as a real unit sends them. */
  String nextTelemetry() {
    String start = Stamp.text(START.plusSeconds(8 * head.position()));
    String block =
        ",'blocks':[{'channel':'opacity','start':'"
            + start
            + "','mean':4.5,'max':9.25,'coverage':1.0}]";
    return sign(
        RecordType.TELEMETRY,
        "{'start':'"
            + start
            + "','seconds':8,'channels':{'opacity':[4.51,4.48,4.55,4.62,4.47,4.39,4.52,4.25],"
            + "'speed':[1500.2,1499.8,1501.1,1500.4,1498.9,1500.0,1500.7,1499.5],'throttle':[55.0,55.1,54.9,55.0,55.2,55.0,54.8,55.0],"
            + "'torque':[900.5,901.2,899.8,900.1,902.3,898.7,900.9,900.0]}"
            + (head.seq() % 45 == 0 ? block : "")
            + "}");
  }

  Author telemetry(int count) {
    for (int i = 0; i < count; i++) {
      lines.add(nextTelemetry());
    }
    return this;
  }

  /** Adds the unit's word that it has removed some of its present stream. */
  void declare(String name, int fromSeq, int toSeq) {
    add(
        RecordType.ALARM,
        "{'name':'%s','state':'event','message':'m','ranges':[{'stream':'%s','from_seq':%d,'to_seq':%d,'prev':%s,'last_hash':%s}]}"
            .formatted(
                name, stream(), fromSeq, toSeq, member(fromSeq, "prev"), member(toSeq, "hash")));
  }

  private JsonNode member(int seq, String name) {
    return Json.parse("record", lines.get(seq - 1)).get(name);
  }

  String status() {
    return Json.write(
        Json.object()
            .put("state", "online")
            .put("device", device)
            .put("version", "9.9.9")
            .put("release", "9.9.9+1")
            .put("public_key", Announced.text(key()))
            .put("receipts", true)
            .put("stream", stream())
            .put("last_seq", head.seq()));
  }
}
