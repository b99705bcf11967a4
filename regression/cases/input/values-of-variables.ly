\version "2.24.0"
\header {
  texidoc = "A variable may hold a sum, a product, a list of keys, a fraction or a text,
    and a path reaches into a nested one."
}
\include "../scheme/show.ily"
sum = 1 + 2 * 3 - 4 / 8
real = 1.5 * 3 - 0.25
mixed = 3 / 2.0
negative = -2 * - 3
scaled = 2\sum + 1.5\real
keys = 1,2,x
fraction = 12/16
path = x.y.z
parts.violin.clef = "treble"
parts.violin.size = 8
parts.2 = "second"
parts.violin.clef = "french"
clefName = \parts.violin.clef
second = \parts.2
"with space" = 5
copy = \"with space"
#(show "numbers" sum real mixed negative scaled copy)
#(show "others" keys fraction path clefName second (length parts))
\layout { half = .5 third = 1. minus = -\half #(format #t "layout: ~s ~s ~s\n" half third minus) }
