/** Parameters, declared once, and the checking of tables against them. */
@NullMarked
package org.dunlin.setting;

import org.jspecify.annotations.NullMarked;
