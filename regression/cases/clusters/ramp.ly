\version "2.24.0"
\header { texidoc = "The band follows the outer notes of each chord." }
\makeClusters { <d' g'>4 <e' d''> <a' c''> <f' f''> }
