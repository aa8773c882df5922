package org.dunlin.formula;

/** Arithmetic on plain doubles, with conditions as ints. It runs on any JVM. */
record ScalarArithmetic(Bytecode code) implements Arithmetic {
  @Override
  public Local spread(Runnable push) {
    push.run();
    return code.keep(Local.DOUBLE);
  }

  @Override
  public Local load(Runnable address) {
    address.run();
    return code.op(Op.DALOAD).keep(Local.DOUBLE);
  }

  @Override
  public void store(Local value, Runnable address) {
    address.run();
    code.load(value).op(Op.DASTORE);
  }

  @Override
  public Local apply(Unary operation, Local a) {
    code.load(a);
    Bytecode applied =
        switch (operation) {
          case NEG -> code.op(Op.DNEG);
          case ABS -> code.call(Op.INVOKESTATIC, "java/lang/Math", "abs", "(D)D");
          case SQRT -> code.call(Op.INVOKESTATIC, "java/lang/Math", "sqrt", "(D)D");
        };
    return applied.keep(Local.DOUBLE);
  }

  @Override
  public Local apply(Binary operation, Local a, Local b) {
    int opcode =
        switch (operation) {
          case ADD -> Op.DADD;
          case SUB -> Op.DSUB;
          case MUL -> Op.DMUL;
          case DIV -> Op.DDIV;
        };
    return code.load(a).load(b).op(opcode).keep(Local.DOUBLE);
  }

  @Override
  public Local applyWhere(Local condition, Binary operation, Local a, Local b) {
    return choose(condition, apply(operation, a, b), a);
  }

  @Override
  public Local compare(Comparison comparison, Local a, Local b) {
    int unless =
        switch (comparison) {
          case LT -> Op.IFGE;
          case LE -> Op.IFGT;
          case EQ -> Op.IFNE;
          case NE -> Op.IFEQ;
        };
    Local holds = code.op(Op.ICONST_0).keep(Local.INT);
    int skip = code.load(a).load(b).op(Op.DCMPG).jump(unless);
    code.op(Op.ICONST_1).store(holds);
    code.land(skip);
    return holds;
  }

  @Override
  public Local combine(Logic logic, Local a, Local b) {
    return code.load(a).load(b).op(logic == Logic.AND ? Op.IAND : Op.IOR).keep(Local.INT);
  }

  @Override
  public Local choose(Local condition, Local then, Local otherwise) {
    Local chosen = code.load(otherwise).keep(Local.DOUBLE);
    int skip = code.load(condition).jump(Op.IFEQ);
    code.load(then).store(chosen);
    code.land(skip);
    return chosen;
  }

  @Override
  public Local chooseWithoutBranch(Local condition, Local then, Local otherwise) {
    code.load(condition).load(then).load(otherwise);
    return code.call(
            Op.INVOKESTATIC, ClassFile.internalName(ScalarArithmetic.class), "select", "(IDD)D")
        .keep(Local.DOUBLE);
  }

  @Override
  public Local atMostWithoutBranch(Local a, Local b) {
    code.load(a).load(b);
    return code.call(
            Op.INVOKESTATIC, ClassFile.internalName(ScalarArithmetic.class), "atMost", "(DD)I")
        .keep(Local.INT);
  }

  /**
   * Called by generated code. From a comparison, the JIT makes a branch in some runs and not in
   * others.
   */
  static int atMost(double a, double b) {
    return (int) (~Double.doubleToRawLongBits(b - a + 0.0) >>> 63);
  }

  /** Called by generated code, with a condition of 0 or 1. */
  static double select(int condition, double then, double otherwise) {
    long bits = Double.doubleToRawLongBits(otherwise);
    long mask = -condition;
    return Double.longBitsToDouble(bits ^ ((bits ^ Double.doubleToRawLongBits(then)) & mask));
  }

  @Override
  public void any(Local condition) {
    code.load(condition);
  }
}
