package org.dunlin;

import org.dunlin.formula.VectorSupport;

/** The code that adds up neighbors. Both kernels give the same bits; only the speed differs. */
public enum Kernel {
  /** The vector kernel, unless the job is too short to repay its warm-up, or the Java is 17. */
  AUTO,
  /** Several numbers at a time, through the Vector API. */
  VECTOR,
  /** Plain Java arithmetic. */
  SCALAR;

  /** Vector code is slow until compiled, which takes as long as this many scalar agent-steps. */
  private static final double WARM_UP_AGENT_STEPS = 2e6;

  /** The kernel that this wish leads to on this JVM, for {@code runs} runs of that many agents. */
  public KernelChoice choose(Scenario scenario, long agents, long runs) {
    if (this == SCALAR) {
      return new KernelChoice(SCALAR, "as asked");
    }
    if (this == AUTO && (double) agents * scenario.steps() * runs < WARM_UP_AGENT_STEPS) {
      return new KernelChoice(SCALAR, "the job is too short to repay the vector kernel's warm-up");
    }
    if (this == AUTO && Runtime.version().feature() == 17) {
      return new KernelChoice(SCALAR, "the vector kernel is no faster on Java 17");
    }
    VectorSupport support = VectorSupport.present();
    return new KernelChoice(support.lanes() > 1 ? VECTOR : SCALAR, support.reason());
  }
}
