package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static sootline.system.Program.LAUNCHER;
import static sootline.system.Program.must;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Ports;

/** A unit meets Mosquitto, set up as docs/server.md says, with certificates that OpenSSL makes. */
class TlsIT {
  @TempDir Path folder;
  private final int mutualPort = Ports.free();
  private final int expiredPort = Ports.free();
  private final int loginPort = Ports.free();
  private String token;

  private void shell(String script) throws Exception {
    must("sh", "-ec", "cd \"$0\"\n" + script, folder);
  }

  private String listeners() throws Exception {
    shell(
        """
        key='-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'
        for ca in ca other-ca; do openssl req -x509 $key -subj /CN=$ca -keyout $ca.key -out $ca.pem; done
        openssl req $key -subj /CN=broker -addext subjectAltName=IP:127.0.0.1 -keyout broker.key -out broker.csr
        sign='openssl x509 -req -copy_extensions copy -CA ca.pem -CAkey ca.key'
        $sign -in broker.csr -days 400 -out broker.pem
        touch index.txt
        printf '[ca]\\ndefault_ca=d\\n[d]\\ndatabase=index.txt\\nserial=serial\\nnew_certs_dir=.\\ndefault_md=sha256\\ncopy_extensions=copy\\npolicy=p\\n[p]\\n' >ca.conf
        openssl ca -batch -notext -config ca.conf -rand_serial -preserveDN -cert ca.pem -keyfile ca.key \\
          -startdate 20200101000000Z -enddate 20210101000000Z -in broker.csr -out expired.pem
        $sign -in data/tls-request.csr -days 10 -out unit.pem
        mosquitto_passwd -c -b passwords cell-3 'right one'
        echo 'right one' >right.txt; echo 'wrong one' >wrong.txt
        printf 'pattern write sootline/%%u/#\\npattern read sootline/%%u/command\\n' >acl
        """);
    return """
        listener %2$d 127.0.0.1
        cafile %1$s/ca.pem
        certfile %1$s/broker.pem
        keyfile %1$s/broker.key
        require_certificate true
        use_identity_as_username true
        acl_file %1$s/acl
        listener %3$d 127.0.0.1
        certfile %1$s/expired.pem
        keyfile %1$s/broker.key
        listener %4$d 127.0.0.1
        certfile %1$s/broker.pem
        keyfile %1$s/broker.key
        password_file %1$s/passwords
        """
        .formatted(folder, mutualPort, expiredPort, loginPort);
  }

  @Test
  void eachRefusalIsNamedAndNoRecordIsLostAcrossThem() throws Exception {
    try (Site site = new Site(folder, folder.resolve("data"))) {
      must(LAUNCHER, "provision", "--config", site.config, "--id", "cell-3");
      token = site.token();
      try (Mosquitto broker = new Mosquitto(folder, listeners())) {
        String ca = "ca_file = 'ca.pem'\n";
        String login = ca + "username = 'cell-3'\npassword_file = ";
        refused(
            site,
            "127.0.0.1:" + mutualPort,
            "ca_file = 'other-ca.pem'",
            "is not from a trusted CA");
        assertThat(Program.run(LAUNCHER, "doctor", "--config", site.config).output())
            .contains("is not from a trusted CA");
        refused(site, "localhost:" + mutualPort, ca, "is for another host name");
        refused(site, "127.0.0.1:" + mutualPort, ca, "the unit's certificate");
        refused(site, "127.0.0.1:" + expiredPort, ca, "has expired");
        refused(site, "127.0.0.1:" + loginPort, login + "'wrong.txt'", "refused the login");
        assertThat(broker.records()).isEmpty();

        site.configure("");
        must(
            LAUNCHER,
            "provision",
            "--config",
            site.config,
            "--broker",
            "ssl://127.0.0.1:" + mutualPort,
            "--ca",
            folder.resolve("ca.pem"),
            "--cert",
            folder.resolve("unit.pem"));
        assertThat(delivers(site, broker))
            .as("a certificate that ends in 10 days")
            .contains("certificate");

        site.configure(
            "[mqtt]\nurl = 'ssl://127.0.0.1:" + loginPort + "'\n" + login + "'right.txt'");
        delivers(site, broker);
        assertThat(Files.readString(broker.capture())).doesNotContain("right one", "wrong one");
      }
    }
  }

  private void refused(Site site, String address, String keys, String cause) throws Exception {
    try (Program unit = site.configure("[mqtt]\nurl = 'ssl://" + address + "'\n" + keys).run()) {
      Site.makeRecords(unit, token, 2);
      String status =
          unit.awaitStatus(s -> s.at("/uplink/error").asText().contains(cause)).toString();
      assertThat(status + unit.log()).doesNotContain("wrong one");
    }
  }

  /** Returns the unit's warnings. */
  private String delivers(Site site, Mosquitto broker) throws Exception {
    try (Program unit = site.run()) {
      Site.makeRecords(unit, token, 2);
      List<String> committed = Site.stored(site.data);
      await().atMost(Program.PATIENCE).until(() -> broker.records().size() >= committed.size());
      assertThat(broker.records()).startsWith(committed.toArray(String[]::new));
      return unit.awaitStatus(s -> s.at("/uplink/connected").asBoolean())
          .path("warnings")
          .toString();
    }
  }
}
