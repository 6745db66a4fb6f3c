/** What happens before the window's framework starts, the same way on every system. */
package org.swarf.launcher;
