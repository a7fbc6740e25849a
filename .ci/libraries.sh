# shellcheck shell=bash
# Builds the published libraries for the checks in this folder, which source this file from the
# repository's root.

libraries=(core reader datasets plots weka-package tribuo-module smile-module spark-module)

# Prints the hash of the commit that a script's arguments name.
commit_in() {
  if (($# != 1)) || ! git rev-parse --quiet --verify "$1^{commit}"; then
    echo "usage: $0 COMMIT, where COMMIT is a commit, branch or tag of this repository" >&2
    return 2
  fi
}

# Makes a Maven repository to install into. It shares other projects' jars with the usual one.
scratch_repository() {
  local folder place
  mkdir -p "$1/org"
  for folder in ~/.m2/repository/* ~/.m2/repository/org/*; do
    place=${folder#*/.m2/repository/}
    [[ ! -d $folder || $place == org || $place == org/jelboost ]] || ln -s "$folder" "$1/$place"
  done
}

artifact() { sed -n 's:^  <artifactId>\(.*\)</artifactId>$:\1:p' "$1/pom.xml"; }

# Packages the libraries of the project in the current folder, below each one's target/api-check.
# The arguments go to Maven.
package() {
  local module projects=
  for module in "${libraries[@]}"; do
    [[ ! -d $module ]] || projects+=$module,
  done
  mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dassembly.skipAssembly -Papi-check \
    --projects "${projects%,}" package "$@"
}

# Fills a folder with ARTIFACT.jar for each library of the project in the current folder, and with
# MODULE.classpath, which lists the other projects' jars that it and its tests use.
build_into() {
  local module
  package -Djapicmp.skip dependency:build-classpath -DexcludeGroupIds=org.jelboost \
    -DexcludeTypes=pom -Dmdep.outputFile=target/api-check/classpath.txt
  rm -rf "$1"
  mkdir -p "$1"
  for module in "${libraries[@]}"; do
    if [[ -d $module ]]; then
      cp "$module"/target/api-check/jelboost-*.jar "$1/$(artifact "$module").jar"
      cp "$module/target/api-check/classpath.txt" "$1/$module.classpath"
    fi
  done
}

# Does the same for a commit, in target/releases/COMMIT, unless that is there already.
build_release() (
  folder=$PWD/target/releases/$1
  [[ ! -d $folder ]] || exit 0
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  git archive "$1" | tar -x -C "$work"
  cd "$work" || exit
  build_into "$folder.partial"
  mv "$folder.partial" "$folder"
)
