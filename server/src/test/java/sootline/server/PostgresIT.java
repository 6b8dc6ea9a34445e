package sootline.server;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

/** Runs the server's tests again on PostgreSQL. */
class PostgresIT {
  private static Postgres postgres;

  @BeforeAll
  static void start() throws Exception {
    postgres = new Postgres();
  }

  @AfterAll
  static void stop() throws IOException {
    postgres.close();
  }

  @Nested
  class Chains extends ChainTest {
    @Override
    Optional<String> database() throws Exception {
      return Optional.of(postgres.create());
    }
  }

  @Nested
  class Trust extends TrustTest {
    @Override
    Optional<String> database() throws Exception {
      return Optional.of(postgres.create());
    }
  }

  @Nested
  class Stacks extends StackTest {
    @Override
    Optional<String> database() throws Exception {
      return Optional.of(postgres.create());
    }
  }

  @Nested
  class Results extends ResultsTest {
    @Override
    Optional<String> database() throws Exception {
      return Optional.of(postgres.create());
    }
  }
}
