\version "2.24.0"
\header {
  texidoc = "A pitch or a duration in a variable or from Scheme is a whole note for a function that
    wants music, and only itself for one that wants that."
}
twice = #(define-music-function (music) (ly:music?) #{ $music $music #})
held = #(define-music-function (length note) (ly:duration? ly:pitch?) #{ $note $length #})
high = ##{ g'' #}
long = #(ly:make-duration 1 1)
give = #(define-scheme-function (value) (scheme?) value)
{
  \twice \high 8-. \twice \give #high r4 \twice 8 |
  \held \long \high \held 4 c'' |
  \twice \give #(ly:make-duration 1) |
}
