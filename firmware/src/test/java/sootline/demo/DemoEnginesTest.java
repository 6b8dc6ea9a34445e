package sootline.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import sootline.procedure.catalog.Procedures;

class DemoEnginesTest {
  @Test
  void everyProcedureHasAnEngineOfItsOwn() {
    for (String name : Procedures.names()) {
      assertThat(DemoEngines.of(name).sheet().path("procedure").asText()).isEqualTo(name);
    }
  }

  @Test
  void aMissingEntryIsAnError() {
    assertThatThrownBy(() -> DemoEngines.of("locomotive-marine"))
        .hasMessageContaining("locomotive-marine has no simulated engine");
  }
}
