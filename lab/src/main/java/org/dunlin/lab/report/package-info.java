/** Results for a reader: report.html, and numbers rounded to what they can bear. */
@NullMarked
package org.dunlin.lab.report;

import org.jspecify.annotations.NullMarked;
