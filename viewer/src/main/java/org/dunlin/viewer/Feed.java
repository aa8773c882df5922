package org.dunlin.viewer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** What one tab wants in its frames, and how far it has been served. */
final class Feed {
  private static final double FRAMES_PER_SECOND = 60;

  final Metronome pace = new Metronome(FRAMES_PER_SECOND, 1);
  Command.Watch watch = new Command.Watch(List.of(), false, null);

  /** The last setup that it was sent. */
  String setup = "";

  /** Whether anything has changed since its last frame. */
  boolean stale = true;

  private ByteBuffer buffer = ByteBuffer.allocate(0);

  /** An empty buffer of that size, which is the last frame's: call only once that is written. */
  ByteBuffer buffer(int bytes) {
    if (buffer.capacity() < bytes) {
      buffer = ByteBuffer.allocateDirect(bytes + bytes / 4).order(ByteOrder.LITTLE_ENDIAN);
    }
    return buffer.clear();
  }
}
