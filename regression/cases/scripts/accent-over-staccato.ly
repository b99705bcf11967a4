\version "2.24.0"
\header { texidoc = "An accent rises as its horizon-padding widens the dot under it." }
{ a''2-.-\tweak horizon-padding #0 -> a''-.-\tweak horizon-padding #0.8 -> }
