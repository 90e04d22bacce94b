# For scripts to source, with $root set to the checkout: where the built product is, and how to keep it current.
product_target=$root/releng/org.extenta.product/target
# Dated from the start of the last build that succeeded. Any other build of the product removes it.
stamp=$product_target/built
export EXTENTA_CACHE="${EXTENTA_CACHE:-$product_target/start}"

# Whether no source has changed, appeared or gone since that build.
is_current() {
  [ -f "$stamp" ] && [ -z "$(cd "$root" && find pom.xml .mvn bundles features releng \
    \( -name target -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune -o \
    -newer "$stamp" \( -type f -o -path '*/src*' \) -print)" ]
}

# Waits for any other build of this checkout. The lock lasts until the calling shell ends.
lock_build() {
  mkdir -p "$root/.build" || exit 1
  exec 9>"$root/.build/lock"
  if command -v flock >/dev/null; then
    flock -n 9 || { echo "Waiting for another build of this checkout..." >&2 && flock 9; }
  else
    perl -e 'flock STDIN, 2' <&9
  fi
}

# Runs Maven with arguments that build the product. A virtual display that outlives it must not inherit the lock.
build() {
  rm -f "$stamp" && touch "$root/.build/started" &&
    (cd "$root" && ${with_display-} releng/maven -B "$@" 9>&-) && find_product || return
  # Commands work without their start cache too, and it says so itself if it fails.
  EXTENTA_START=prepare "$product/extenta" --version || :
  mv "$root/.build/started" "$stamp"
}

# Sets product to the folder of this system's product.
find_product() {
  product=$product_target/products/extenta/linux/gtk/x86_64/extenta
  if [ -d /System/Library ]; then
    [ "$(uname -m)" = arm64 ] && arch=aarch64 || arch=x86_64
    product=$product_target/products/extenta/macosx/cocoa/$arch/Extenta.app/Contents/Eclipse
  fi
  [ -x "$product/extenta" ] || { echo "There is no product for this system in $product_target/products" >&2; return 1; }
}
