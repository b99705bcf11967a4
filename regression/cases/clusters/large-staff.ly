\version "2.24.0"
\header { texidoc = "On a staff with wide spaces, each style of cluster still covers its notes." }
\new Staff \with { \override StaffSymbol.staff-space = 1.4 } {
  \makeClusters { <c' g'>4 <f' e''> a' } r \override ClusterSpanner.style = #'leftsided-stairs
  \makeClusters { <c' g'>4 <f' e''> a'2 }
}
