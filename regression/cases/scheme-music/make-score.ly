\version "2.24.0"
\header { texidoc = "A score that is built in Scheme is engraved like any other." }
#(add-score (ly:make-score #{ { \clef bass c4 e g2 } #}))
