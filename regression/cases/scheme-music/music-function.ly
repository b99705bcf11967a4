\version "2.24.0"
\header { texidoc = "A music function sets its argument twice, with a rest between." }
echo = #(define-music-function (motif) (ly:music?) #{ $motif r4 $motif r4 #})
\echo { g'8 a' b'4 d'' }
