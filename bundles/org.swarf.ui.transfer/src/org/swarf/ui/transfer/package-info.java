/** From the window to the machine: pages to print, the transfer page, and backups. */
package org.swarf.ui.transfer;
