package stats

// pair and square are a vector and a matrix of size two, which is all that a mixed line needs.
// As values they keep the search for its variances free of allocation.
type (
	pair   struct{ x, y float64 }
	square struct{ a, b, c, d float64 } // by rows
)

func (p pair) plus(q pair) pair    { return pair{p.x + q.x, p.y + q.y} }
func (p pair) minus(q pair) pair   { return pair{p.x - q.x, p.y - q.y} }
func (p pair) dot(q pair) float64  { return p.x*q.x + p.y*q.y }
func (m square) transpose() square { return square{m.a, m.c, m.b, m.d} }

func (m square) determinant() float64 { return m.a*m.d - m.b*m.c }

func (m square) plus(n square) square { return square{m.a + n.a, m.b + n.b, m.c + n.c, m.d + n.d} }

func (m square) scaled(by float64) square { return square{by * m.a, by * m.b, by * m.c, by * m.d} }

func (m square) apply(p pair) pair { return pair{m.a*p.x + m.b*p.y, m.c*p.x + m.d*p.y} }

func (m square) times(n square) square {
	return square{m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d, m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d}
}

// outer returns m mᵀ.
func (m square) outer() square { return m.times(m.transpose()) }

func (m square) inverse() square { return square{m.d, -m.b, -m.c, m.a}.scaled(1 / m.determinant()) }
