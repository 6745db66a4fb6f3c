/** Measures the built product against its speed targets. It is no part of the product. */
package org.swarf.benchmark;
