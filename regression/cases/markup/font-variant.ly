\version "2.26.0"
\header { texidoc = "Small capitals are a variant, and so go with italics." }
\markup { \italic \fontCaps Andante \override #'(font-variant . small-caps) { Largo \normal-text Plain } }
