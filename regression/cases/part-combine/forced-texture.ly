\version "2.24.0"
\header { texidoc = "`\\partCombineForce` holds a texture until it is given none." }
\partCombine { \partCombineForce #'apart c''4 d'' e'' f''
  \partCombineForce \default c'' d'' e'' f'' } { a'4 b' c'' d'' a' b' c'' d'' }
