\version "2.24.0"
\header { texidoc = "Two chords have words for names: lyd and alt." }
\new ChordNames { <f a c' e' b'>1 <g b d' f' aes' bes' cis'' ees''> }
