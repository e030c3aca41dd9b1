package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jocl.CL;
import org.junit.jupiter.api.Test;

class DriverTest {
  /** In {@link Driver}, every lambda is handed to the signal guard. JOCL unmaps outside it. */
  @Test
  void openClIsCalledOnlyFromTheGuardedLambdasOfDriver() {
    List<JavaAccess<?>> calls =
        new ClassFileImporter()
            .importUrl(Driver.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(CL.class))
                .filter(call -> call.getName().startsWith("cl"))
                .toList();
    assertThat(calls)
        .hasSizeGreaterThan(20)
        .noneMatch(call -> call.getName().contains("Unmap"))
        .allMatch(call -> call.getOriginOwner().isEquivalentTo(Driver.class))
        .allMatch(call -> call instanceof JavaMethodCall && call.isDeclaredInLambda());
  }
}
