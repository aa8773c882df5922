package org.dunlin.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.dunlin.lab.track.Focus;
import org.dunlin.lab.track.Tracks;
import org.dunlin.model.Model;

/**
 * Some tracks, with all that is worked out once for showing them.
 *
 * @param crowd the most that are present at once
 * @param roles the part that each species plays, which only a run's tracks tell
 */
record Recording(
    String name, Tracks tracks, Focus focus, Reel reel, Arena arena, int crowd, List<Role> roles) {

  static Recording of(String name, Tracks tracks, Focus focus) {
    int crowd = IntStream.range(0, tracks.frames()).map(tracks::count).max().orElseThrow();
    Limits.checkTracks(crowd, tracks.species().size());
    List<Role> roles =
        tracks.species().stream()
            .map(species -> tracks.model().map(run -> roleOf(species, run)).orElse(Role.FLOCK))
            .toList();
    return new Recording(name, tracks, focus, new Reel(tracks), Arena.of(tracks), crowd, roles);
  }

  private static Role roleOf(String species, Model run) {
    int index = run.speciesNames().indexOf(species);
    return index < 0 ? Role.FLOCK : Role.of(run.species().get(index), run);
  }
}
