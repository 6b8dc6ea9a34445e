package sootline.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sootline.rig.Ports;

/**
 * Mosquitto on loopback, with a {@code mosquitto_sub} whose session outlasts the broker's stops.
 */
public final class Mosquitto implements AutoCloseable {
  /** Debian keeps it in /usr/sbin, which is on no ordinary user's path. */
  public static final String PROGRAM =
      Files.exists(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";

  private final Path folder;
  private final int port = Ports.free();
  private final Process subscriber;
  private Process broker;

  /** {@code more} is further configuration, such as another listener. */
  public Mosquitto(Path parent, String more) throws IOException, InterruptedException {
    folder = Files.createDirectories(parent.resolve("mosquitto"));
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        """
        per_listener_settings true
        user %s
        persistence true
        persistence_location %s/
        max_queued_messages 0
        listener %d 127.0.0.1
        allow_anonymous true
        %s
        """
            .formatted(System.getProperty("user.name"), folder, port, more));
    start();
    List<String> subscribe =
        List.of(
            "mosquitto_sub",
            "-h",
            "127.0.0.1",
            "-p",
            "" + port,
            "-c",
            "-i",
            "server",
            "-q",
            "1",
            "-v",
            "-t",
            "sootline/#");
    Program.must(Stream.concat(subscribe.stream(), Stream.of("-E")).toArray());
    subscriber = new ProcessBuilder(subscribe).redirectOutput(capture().toFile()).start();
  }

  public void start() throws IOException {
    broker =
        new ProcessBuilder(PROGRAM, "-c", folder.resolve("mosquitto.conf").toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
            .start();
    await()
        .atMost(Program.PATIENCE)
        .until(
            () ->
                Program.run("mosquitto_pub", "-h", "127.0.0.1", "-p", port, "-t", "up", "-n")
                        .exitCode()
                    == 0);
  }

  public void stop() {
    broker.destroy();
    broker.onExit().join();
  }

  public long pid() {
    return broker.pid();
  }

  public int port() {
    return port;
  }

  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  public Path capture() {
    return folder.resolve("capture.txt");
  }

  /** The records that have come, in order and without repeats. */
  public List<String> records() throws IOException {
    try (Stream<String> lines = Files.lines(capture())) {
      return lines
          .filter(line -> line.matches(".*\"sig\":\"[^\"]+\"}"))
          .map(line -> line.substring(line.indexOf('{')))
          .distinct()
          .toList();
    }
  }

  @Override
  public void close() {
    subscriber.destroyForcibly().onExit().join();
    stop();
  }

  /** Makes {@code broker.pem}, signed by itself for this name, and {@code broker.key}. */
  public static void makeCertificate(Path folder, String altName)
      throws IOException, InterruptedException {
    Program.must(
        "sh",
        "-ec",
        "cd \"$0\"; openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=broker"
            + " -addext \"subjectAltName=$1\" -keyout broker.key -out broker.pem",
        folder,
        altName);
  }
}
