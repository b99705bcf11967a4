\version "2.24.0"
\header { texidoc = "A pressed key is black, and shows with its neighbours." }
\markup \woodwind-diagram #'clarinet #'((cc . (one two)) (lh . (thumb cis)) (rh . (e)))
