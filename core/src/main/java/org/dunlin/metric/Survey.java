package org.dunlin.metric;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.dunlin.Metric;
import org.dunlin.Vec;
import org.dunlin.space.ClusterTree;
import org.dunlin.space.NearestOthers;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * Measures one flock at one moment. Metrics that share work come from one finding, which is made
 * only when one of them is asked for.
 */
public final class Survey {
  /** Work that several metrics share. Its numbers are NaN where they are undefined. */
  abstract static class Finding {
    private long madeAt = -1;

    abstract void make(Survey survey);
  }

  private static final class Layout extends Finding {
    final ClusterTree tree = new ClusterTree();

    @Override
    void make(Survey survey) {
      tree.build(survey.world(), survey.now());
    }
  }

  private static final class Nearest extends Finding {
    private final NearestOthers others = new NearestOthers();
    double mean;

    @Override
    void make(Survey survey) {
      mean = others.meanDistance(survey.tree());
    }
  }

  private final Flow flow = new Flow();
  private final Spread spread = new Spread();
  private final Turning turning = new Turning();
  private final Milling milling = new Milling();
  private final Layout layout = new Layout();
  private final Nearest nearest = new Nearest();
  private final Groups groups;
  private final Regrouping regrouping = new Regrouping();
  private final LocalOrder localOrder = new LocalOrder();
  private Collisions collisions = new Collisions();
  private GroupDistance groupDistance = new GroupDistance();
  private Subject subject;
  private boolean hasPast;
  private long moment;

  /** A survey of a flock at its start. */
  public Survey(Subject subject) {
    this.subject = subject;
    this.groups = new Groups(subject.world().dimensions());
  }

  /** Goes on in other surroundings, or with another flock of the same run. */
  public void turnTo(Subject next) {
    if (next.now() != subject.now()) {
      groupDistance = new GroupDistance();
    }
    collisions = new Collisions();
    subject = next;
    forget();
  }

  /** Notes that the flock, still as it was, is about to take a step. */
  public void beforeStep() {
    groupDistance.keepIfFirst(subject);
    hasPast = true;
    forget();
  }

  /** Notes that the flock has changed. */
  public void forget() {
    moment++;
  }

  /** Writes what it remembers of earlier steps. */
  public void save(DataOutput out) throws IOException {
    out.writeBoolean(hasPast);
    groupDistance.save(out);
  }

  /** Remembers what {@link #save} wrote. */
  public void restore(DataInput in) throws IOException {
    hasPast = in.readBoolean();
    groupDistance.restore(in, world());
    forget();
  }

  /** A metric's value; NaN if it is undefined. */
  public double measure(Metric metric) {
    return Metrics.measure(metric, this);
  }

  /** The flock's center, if anyone is in it. */
  public Optional<Vec> center() {
    return now().count == 0
        ? Optional.empty()
        : Optional.of(world().vector(axis -> spread().center[axis]));
  }

  /** For each slot of the flock, the lowest id in that agent's group. */
  public int[] groupsBySlot() {
    return groups().now.lowestIds();
  }

  Subject subject() {
    return subject;
  }

  World world() {
    return subject.world();
  }

  Flock now() {
    return subject.now();
  }

  Flock before() {
    return subject.before();
  }

  boolean hasPast() {
    return hasPast;
  }

  /** The distance that links agents into groups. */
  public double groupDistance() {
    return groupDistance.of(this);
  }

  Flow flow() {
    return fresh(flow);
  }

  Spread spread() {
    return fresh(spread);
  }

  Turning turning() {
    return fresh(turning);
  }

  Milling milling() {
    return fresh(milling);
  }

  ClusterTree tree() {
    return fresh(layout).tree;
  }

  double nearest() {
    return fresh(nearest).mean;
  }

  Groups groups() {
    return fresh(groups);
  }

  Regrouping regrouping() {
    return fresh(regrouping);
  }

  LocalOrder localOrder() {
    return fresh(localOrder);
  }

  Collisions collisions() {
    return fresh(collisions);
  }

  private <T extends Finding> T fresh(T found) {
    Finding finding = found;
    if (finding.madeAt != moment) {
      finding.make(this);
      finding.madeAt = moment;
    }
    return found;
  }
}
