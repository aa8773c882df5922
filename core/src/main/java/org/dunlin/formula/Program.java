package org.dunlin.formula;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * One kernel being written. It implements an interface with a single method, whose first argument
 * is the array of {@link #numbers}.
 *
 * <p>Numbers stay out of the bytecode, so scenarios that differ only in their values share one
 * class, and the JIT compiles it once for a whole study.
 */
public final class Program {
  private static final Map<ByteBuffer, Object> LOADED = new ConcurrentHashMap<>();

  final Bytecode code;
  final Arithmetic arithmetic;
  private final int lanes;
  private double[] numbers = new double[16];
  private int numberCount;

  /** A program that works on {@code lanes} numbers at a time; 1 means plain scalar code. */
  public Program(Class<?> contract, int lanes) {
    this.code = new Bytecode(contract.getMethods()[0]);
    this.arithmetic = lanes == 1 ? new ScalarArithmetic(code) : new VectorArithmetic(code, lanes);
    this.lanes = lanes;
  }

  /** How many numbers each operation works on. */
  public int lanes() {
    return lanes;
  }

  /** A constant. */
  public Real number(double value) {
    int index = reserve(1);
    numbers[index] = value;
    return new Real(
        this, arithmetic.spread(() -> code.load(code.argument(0)).push(index).op(Op.DALOAD)));
  }

  /** The constant 0. */
  public Real zero() {
    return new Real(this, arithmetic.spread(() -> code.op(Op.DCONST_0)));
  }

  /** The constant 1. */
  public Real one() {
    return new Real(this, arithmetic.spread(() -> code.op(Op.DCONST_1)));
  }

  /** 0 in the first lane, 1 in the second, and so on. */
  public Real laneNumbers() {
    int first = reserve(lanes);
    for (int lane = 0; lane < lanes; lane++) {
      numbers[first + lane] = lane;
    }
    return column(0).load(index(first));
  }

  private int reserve(int count) {
    numberCount += count;
    if (numberCount > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    return numberCount - count;
  }

  /** A constant index. */
  public Index index(int value) {
    return new Index(this, code.push(value).keep(Local.INT));
  }

  /** An argument of type {@code int}. */
  public Index indexArgument(int argument) {
    return new Index(this, code.argument(argument));
  }

  /** A public {@code int} field of an argument. */
  public Index indexField(int argument, String field) {
    return new Index(this, field(argument, field, Local.INT));
  }

  /** An element of a public {@code int[]} field of an argument. */
  public Index indexElement(int argument, String field, Index at) {
    Local array = field(argument, field, "[I");
    return new Index(this, code.load(array).load(at.local).op(Op.IALOAD).keep(Local.INT));
  }

  /** An argument of type {@code double[]}. */
  public Column column(int argument) {
    return new Column(this, code.argument(argument), 0);
  }

  /** A public {@code double[]} field of an argument. */
  public Column column(int argument, String field) {
    return new Column(this, field(argument, field, "[D"), 0);
  }

  private Local field(int argument, String field, String type) {
    Local owner = code.argument(argument);
    return code.load(owner).field(Op.GETFIELD, owner.internalName(), field, type).keep(type);
  }

  /** Gives a new value to a number that was made for the purpose, such as a running sum. */
  public void assign(Real variable, Real value) {
    code.load(value.local).store(variable.local);
  }

  /** {@code for (i = from; i < to; i += stride) body(i)}. */
  public void loop(Index from, Index to, int stride, Consumer<Index> body) {
    Local counter = code.load(from.local).keep(Local.INT);
    int top = code.label();
    final int exit = code.load(counter).load(to.local).jump(Op.IF_ICMPGE);
    body.accept(new Index(this, counter));
    code.load(counter).push(stride).op(Op.IADD).store(counter);
    code.jumpBack(top);
    code.land(exit);
  }

  /** Runs the body unless the condition fails in every lane. What it computes stays inside it. */
  public void ifAny(Condition condition, Runnable body) {
    arithmetic.any(condition.local);
    int skip = code.jump(Op.IFEQ);
    body.run();
    code.land(skip);
  }

  /** Runs the first body if an index is the number of a lane, and otherwise the second. */
  public void ifLane(Index index, Runnable then, Runnable otherwise) {
    int notLane = code.load(index.local).push(-lanes).op(Op.IAND).jump(Op.IFNE);
    then.run();
    int done = code.jump(Op.GOTO);
    code.land(notLane);
    otherwise.run();
    code.land(done);
  }

  /** The size of the method so far, in bytes. */
  public int size() {
    return code.size();
  }

  /** The array to pass as the first argument. */
  public double[] numbers() {
    return Arrays.copyOf(numbers, numberCount);
  }

  /** The finished kernel, which holds no state. */
  public <T> T compile(Class<T> contract) {
    return contract.cast(LOADED.computeIfAbsent(ByteBuffer.wrap(code.finish()), Program::load));
  }

  private static Object load(ByteBuffer classFile) {
    byte[] bytes = new byte[classFile.remaining()];
    classFile.get(0, bytes);
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(bytes, true)
          .lookupClass()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load a generated kernel", e);
    }
  }
}
