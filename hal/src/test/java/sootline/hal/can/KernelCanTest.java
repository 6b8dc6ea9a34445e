package sootline.hal.can;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** What any Linux kernel answers, with CAN or without. */
class KernelCanTest {
  @Test
  void anAbsentInterfaceIsNamedWithTheCure() {
    assertThatThrownBy(() -> KernelCan.open("absent-can-15ch"))
        .hasMessageContaining("no CAN interface absent-can-15ch; plug the adapter in");
  }

  @Test
  void aNetworkInterfaceIsRefused() {
    assertThatThrownBy(() -> KernelCan.open("lo"))
        .hasMessageContaining("lo is not a CAN interface");
  }
}
