package org.dunlin.world;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A flock as bytes: its count, its ids, then each axis's positions and velocities, big-endian. */
public final class FlockBytes {
  private static final int CHUNK = 1024;

  private FlockBytes() {}

  /** Writes every agent, in slot order. */
  public static void write(Flock flock, DataOutput out) throws IOException {
    out.writeInt(flock.count);
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Double.BYTES);
    for (int from = 0; from < flock.count; from += CHUNK) {
      int count = Math.min(CHUNK, flock.count - from);
      bytes.asIntBuffer().put(flock.id, from, count);
      out.write(bytes.array(), 0, count * Integer.BYTES);
    }
    for (double[] column : columns(flock)) {
      for (int from = 0; from < flock.count; from += CHUNK) {
        int count = Math.min(CHUNK, flock.count - from);
        bytes.asDoubleBuffer().put(column, from, count);
        out.write(bytes.array(), 0, count * Double.BYTES);
      }
    }
  }

  /** Replaces the flock's agents by those that {@link #write} wrote. */
  public static void read(DataInput in, Flock flock) throws IOException {
    flock.resize(in.readInt());
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Double.BYTES);
    for (int from = 0; from < flock.count; from += CHUNK) {
      int count = Math.min(CHUNK, flock.count - from);
      in.readFully(bytes.array(), 0, count * Integer.BYTES);
      bytes.asIntBuffer().get(flock.id, from, count);
    }
    for (double[] column : columns(flock)) {
      for (int from = 0; from < flock.count; from += CHUNK) {
        int count = Math.min(CHUNK, flock.count - from);
        in.readFully(bytes.array(), 0, count * Double.BYTES);
        bytes.asDoubleBuffer().get(column, from, count);
      }
    }
  }

  private static List<double[]> columns(Flock flock) {
    List<double[]> columns = new ArrayList<>();
    for (int axis = 0; axis < flock.dimensions; axis++) {
      columns.add(flock.position(axis));
      columns.add(flock.velocity(axis));
    }
    return columns;
  }
}
