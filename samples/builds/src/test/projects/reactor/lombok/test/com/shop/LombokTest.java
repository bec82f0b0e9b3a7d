package com.shop;

import dev.assay.AssayExtension;
import dev.assay.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class LombokTest {
  private final Visit visit =
      Visit.builder().account(new Account("Ann", "secret", false)).page("home").build();

  @Test
  void generatedGettersAreProperties(ShopCheck check) {
    check.assertThat(visit).hasPages("home").account().hasOwner("Ann").isNotLocked();

    Check failing = Check.standalone();
    new ShopCheck(failing).assertThat(visit).account().hasOwner("Bo");
    check.assertThat(failing.failures().get(0).error()).hasMessageContaining("visit.account.owner");
  }
}
