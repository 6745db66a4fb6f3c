/** Keeps users' work from being lost. An editor needs only {@link org.swarf.ui.guard.FileGuard}. */
package org.swarf.ui.guard;
