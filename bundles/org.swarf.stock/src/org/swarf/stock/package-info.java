/** Material removal and collisions. */
package org.swarf.stock;
