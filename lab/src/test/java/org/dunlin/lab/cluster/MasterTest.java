package org.dunlin.lab.cluster;

import static java.net.InetSocketAddress.createUnresolved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dunlin.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  @ParameterizedTest
  @ValueSource(strings = {"local", "local[2]", "local[*]", "local[4,3]"})
  void aLocalMasterRunsInThisProcess(String url) {
    assertThat(Master.of(url).isLocal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yarn", "k8s://https://head:6443", "spark://localhost:7077"})
  void anyOtherDoesNot(String url) {
    assertThat(Master.of(url).isLocal()).isFalse();
  }

  @Test
  void standbyMastersFollowTheFirst() {
    assertThat(Master.of("spark://head:7077,[::1]:1").addresses())
        .containsExactly(createUnresolved("head", 7077), createUnresolved("[::1]", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "local[0]",
        "local[2",
        "local[99999999999]",
        "head:7077",
        "spark://",
        "spark://head",
        "spark://head:0",
        "spark://head:65536",
        "spark://head:7077/path",
        "spark://me@head:7077",
        "spark://head:7077,",
        "spark://a b:7077"
      })
  void aMalformedMasterIsBadInputThatShowsTheForms(String url) {
    assertThatThrownBy(() -> Master.of(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--spark", "spark://HOST:PORT");
  }
}
