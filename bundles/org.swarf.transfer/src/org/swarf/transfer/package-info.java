/** Takes programs to a control and back, over a network folder or a serial line; and backups. */
package org.swarf.transfer;
