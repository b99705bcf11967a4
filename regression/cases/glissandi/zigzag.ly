\version "2.24.0"
\header { texidoc = "A glissando can be a zigzag or a wave." }
{ d'1-\tweak style #'zigzag \glissando e''-\tweak style #'trill \glissando f' }
