package org.dunlin.space;

/** Quickselect over agents by a key, with ties broken by id so that the answer is unique. */
final class Selection {
  private Selection() {}

  /**
   * Reorders {@code key} and {@code slots} together within {@code [from, to)}, so that those before
   * {@code split} are the least.
   */
  static void select(double[] key, int[] slots, int[] id, int from, int to, int split) {
    int left = from;
    int right = to - 1;
    while (left < right) {
      // In a flock sorted a step ago, the agent now at the split is nearly the right one.
      double pivot = key[split];
      int pivotId = id[slots[split]];
      int i = left;
      int j = right;
      while (i <= j) {
        while (key[i] < pivot || (key[i] == pivot && id[slots[i]] < pivotId)) {
          i++;
        }
        while (key[j] > pivot || (key[j] == pivot && id[slots[j]] > pivotId)) {
          j--;
        }
        if (i <= j) {
          swap(key, slots, i++, j--);
        }
      }
      if (j < split) {
        left = i;
      }
      if (split < i) {
        right = j;
      }
    }
  }

  private static void swap(double[] key, int[] slots, int i, int j) {
    double keptKey = key[i];
    key[i] = key[j];
    key[j] = keptKey;
    int keptSlot = slots[i];
    slots[i] = slots[j];
    slots[j] = keptSlot;
  }
}
