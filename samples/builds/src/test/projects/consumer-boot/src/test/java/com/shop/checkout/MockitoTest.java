package com.shop.checkout;

import static org.mockito.Mockito.verify;

import dev.assay.AssayExtension;
import dev.assay.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith({MockitoExtension.class, AssayExtension.class})
class MockitoTest {
  @Test
  void verifiesAsOneCheck(Check check, @Mock Runnable printer) {
    check.todo("never prints").verify(() -> verify(printer).run());
    printer.run();
    check.verify(() -> verify(printer).run());
  }
}
