package org.dunlin.rule;

import org.dunlin.sense.Sense;

/** A rule that looks at other agents. */
interface SocialRule extends Rule {
  Sense sense();
}
