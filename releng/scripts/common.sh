# Shared by ./swarf and ./test, which set $checkout before they read this file.

build_dir=$checkout/.build
start=$checkout/releng/start
. "$start/start.sh"

# Sets $java.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null ||
    fail "Java is not installed. On Debian or Ubuntu: sudo apt-get install openjdk-17-jdk maven"
}

need_jdk() {
  has_java_17 || fail "Swarf needs JDK 17 or later, and $java is older. Set JAVA_HOME to a newer one."
}

# A checksum of the name and content of everything that goes into the product.
fingerprint() {
  (cd "$checkout" && find pom.xml .mvn bundles docs features releng/org.swarf.product releng/scripts targetplatform \
    \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.polyglot*' -o -name '.tycho*' \) \
    -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
}

# Keeps the product that Maven has just made as the one for a fingerprint. A build of other
# sources is removed a day later, as a window may still be running from it.
keep_product() {
  local made
  made=$(dirname "$(find "$checkout/releng/org.swarf.product/target/products" -type d -name plugins | head -n 1)")
  mkdir -p "$build_dir"
  find "$build_dir" -maxdepth 1 -name 'product-*' -mtime +0 -exec rm -rf {} +
  if [ ! -d "$build_dir/product-$1" ]; then
    rm -rf "$build_dir/incoming"
    cp -R "$made" "$build_dir/incoming"
    gather_command_line "$build_dir/incoming"
    mv "$build_dir/incoming" "$build_dir/product-$1"
    archive_classes "$build_dir/product-$1"
  fi
}

# Copies the jars that the command line needs, without signatures: Java archives no signed class.
gather_command_line() {
  local jar
  mkdir "$1/cli"
  for jar in "$1"/plugins/{org.swarf,org.locationtech.jts,org.eclipse.emf.{common,ecore},org.eclipse.xtext,org.eclipse.lsp4j,com.google,com.fazecast,io.github,org.antlr,org.aopalliance,jakarta.inject,org.apache.{log4j,commons},org.eclipse.equinox.common}[._]*jar; do
    [[ $jar == */org.swarf.ui* || $jar == */org.swarf.manual* ]] || cp "$jar" "$1/cli"
  done
  "$java" "$checkout/releng/scripts/Unsign.java" "$1"/cli/*.jar
}

# Records the classes that a run loads, which halves the time that a command takes to start.
archive_classes() {
  "$java" "@$start/command-line.options" "-XX:ArchiveClassesAtExit=$1/cli/incoming.jsa" -cp "$1/cli/*" \
    org.swarf.cli.Main no-display "$checkout/examples" >/dev/null 2>&1 || true
  [ ! -f "$1/cli/incoming.jsa" ] || mv "$1/cli/incoming.jsa" "$1/cli/classes.jsa"
}

# Waits until no other build runs in this checkout. The lock goes when descriptor 9 is closed.
lock_build() {
  mkdir -p "$build_dir" 2>/dev/null && [ -w "$build_dir" ] ||
    fail "Swarf must be built first, but $checkout is not writable."
  exec 9>"$build_dir/lock"
  if command -v flock >/dev/null && ! flock -n 9; then
    echo "swarf: waiting for another build" >&2
    flock 9
  fi
}
