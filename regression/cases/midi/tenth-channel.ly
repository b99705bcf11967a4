\version "2.24.0"
\header { texidoc = "The tenth staff passes over the channel of the drums." }
\score { #(make-simultaneous-music (map (lambda (i) #{ \new Staff { c'4 } #}) (iota 11))) \midi { } }
