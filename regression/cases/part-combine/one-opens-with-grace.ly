\version "2.24.0"
\header { texidoc = "Grace notes that open one of two sounding parts are no solo." }
\partCombine { \grace { d''16 e'' } c''2 d'' } { e'2 f' }
