package sootline.bench;

import com.fazecast.jSerialComm.SerialPort;
import io.javalin.Javalin;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The least that a program with these four libraries costs: it opens them, and reads lines. */
final class Floor {
  private static volatile String line = "";

  private Floor() {}

  /** Takes a serial port, a database file, a broker's address and an HTTP port. */
  public static void main(String[] args) throws Exception {
    SerialPort port = SerialPort.getCommPort(args[0]);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 0, 0);
    port.openPort();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + args[1]);
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(port.getInputStream(), StandardCharsets.US_ASCII))) {
      database.createStatement().execute("CREATE TABLE lines (text)");
      new MqttAsyncClient(args[2], "floor", new MemoryPersistence()).connect().waitForCompletion();
      Javalin.create(
              config ->
                  config.routes.get(
                      "/api/status", http -> http.result("{\"line\":\"" + line + "\"}")))
          .start("127.0.0.1", Integer.parseInt(args[3]));
      while (line != null) {
        line = lines.readLine();
      }
    }
  }
}
