\version "2.24.0"
\header {
  texidoc = "$@ and #@ splice a list in as arguments or as music, and $ alone gives each of several
    values."
}
pair = #(define-music-function (a b) (ly:music? ly:music?) #{ $b $a #})
notes = #(list #{ c'4 #} #{ e'4 #})
{ \pair #@notes \pair $@notes | $@(list #{ g' #} #{ 2 #}) $(values #{ a'4 #} #{ b'4 #}) | }
