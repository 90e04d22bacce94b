#!/usr/bin/env bash
# Retakes the pictures of the docs from the real window. With "tour [WIDTHxHEIGHT [PATTERN]]", it instead runs every
# example, or those that match, and pictures each page in both themes, into tests/org.extenta.ui.tests/target/pictures.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ ${1-} == tour ]]; then
  options=(-Dtest=Tour -Dui.seconds=3600 "-Dui.arguments=-Dextenta.tour=${3:-.*}")
else
  options=(-Dtest=Pictures "-Dpictures=$PWD/docs/images")
fi
xvfb-run -a -s "-screen 0 ${2:-1366x768}x24" releng/maven -B -q verify "${options[@]}" \
  -pl features/org.extenta.core.feature,features/org.extenta.workbench.feature,tests/org.extenta.ui.tests -am
