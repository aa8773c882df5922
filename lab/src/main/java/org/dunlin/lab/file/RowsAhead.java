package org.dunlin.lab.file;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Splits a file into rows on a second thread, a little ahead of whoever reads their numbers. Each
 * of the two takes about half the time.
 */
final class RowsAhead implements AutoCloseable {
  private static final int BYTES_A_BATCH = 1 << 16;

  private final Iterator<CsvRecord> source;
  private final TextReader text;
  private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(4);
  private final Thread splitter = new Thread(this::split, "rows");
  private Batch batch = new Batch(Collections.emptyIterator(), false, Optional.empty());

  /** A failure comes after the rows before it, so that the first fault is the one reported. */
  private record Batch(Iterator<CsvRecord> rows, boolean last, Optional<Throwable> failure) {}

  RowsAhead(Iterator<CsvRecord> source, TextReader text) {
    this.source = source;
    this.text = text;
    splitter.setDaemon(true);
    splitter.start();
  }

  /** The next row, or null at the end. */
  @Nullable CsvRecord next() {
    while (!batch.rows().hasNext() && !batch.last()) {
      try {
        batch = batches.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("reading was interrupted");
      }
    }
    if (batch.rows().hasNext()) {
      return batch.rows().next();
    } else if (batch.failure().isEmpty()) {
      return null;
    } else if (batch.failure().get() instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) batch.failure().get();
  }

  @Override
  public void close() {
    splitter.interrupt();
  }

  private void split() {
    try {
      Batch filled;
      do {
        filled = fill();
        batches.put(filled);
      } while (!filled.last());
    } catch (InterruptedException closed) {
      // Nobody wants the rest.
    }
  }

  private Batch fill() {
    List<CsvRecord> rows = new ArrayList<>();
    try {
      for (long end = text.bytesRead() + BYTES_A_BATCH;
          text.bytesRead() < end && source.hasNext(); ) {
        rows.add(source.next());
      }
      return new Batch(rows.iterator(), !source.hasNext(), Optional.empty());
    } catch (RuntimeException | Error e) {
      return new Batch(rows.iterator(), true, Optional.of(e));
    }
  }
}
