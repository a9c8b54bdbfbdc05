package shrink

// From the WebAssembly specification, "Instructions".
const (
	block, ifBlock        = 0x02, 0x04
	branch, branchIf      = 0x0c, 0x0d
	branchTable           = 0x0e
	call, callIndirect    = 0x10, 0x11
	localGet, globalSet   = 0x20, 0x24
	firstLoad, lastStore  = 0x28, 0x3e
	i64Store              = 0x37
	memorySize            = 0x3f
	i64Const              = 0x42
	f32Const, f64Const    = 0x43, 0x44
	prefix                = 0xfc
	memoryCopy, memorySet = 10, 11 // after the prefix
)

// returnAddressBytes is the length of the constant that Go stores before a call.
const returnAddressBytes = 5

// makeRelative rewrites, in place, the three kinds of operand that differ at every use in Go's code, so that they repeat:
// a branch counts its target from the outermost block, and a table's entry or a return address is the step from the one before.
// It does for WebAssembly what xz's branch filters do for machine code. static/src/relative.ts undoes it.
func makeRelative(section []byte) error {
	functions, lastAddress := &reader{rest: section}, 0
	for count := functions.number(); count > 0 && functions.err == nil; count-- {
		code := &reader{rest: functions.vector()}
		code.skipNumbers(2 * code.number()) // the locals
		for depth := 0; len(code.rest) > 0; {
			switch opcode := code.take(1)[0]; {
			case opcode >= block && opcode <= ifBlock:
				code.skipNumbers(1)
				depth++
			case opcode == end:
				depth--
			case opcode == branch || opcode == branchIf:
				code.rewrite(func(target int) int { return depth - target })
			case opcode == branchTable:
				last := 0
				for range code.number() + 1 {
					last = code.rewrite(func(target int) int { return target - last })
				}
			case opcode == i64Const && code.startsWithReturnAddress():
				lastAddress = code.rewrite(func(address int) int { return address - lastAddress })
			default:
				code.skipOperands(opcode)
			}
		}
		if code.err != nil {
			return code.err
		}
	}
	return functions.err
}

func (r *reader) startsWithReturnAddress() bool {
	return r.numberBytes() == returnAddressBytes && len(r.rest) > returnAddressBytes && r.rest[returnAddressBytes] == i64Store
}

func (r *reader) skipOperands(opcode byte) {
	switch {
	case opcode == call, opcode >= localGet && opcode <= globalSet, opcode >= memorySize && opcode <= i64Const:
		r.skipNumbers(1)
	case opcode == callIndirect, opcode >= firstLoad && opcode <= lastStore:
		r.skipNumbers(2)
	case opcode == f32Const:
		r.take(4)
	case opcode == f64Const:
		r.take(8)
	case opcode == prefix:
		r.skipNumbers(map[int]int{memoryCopy: 2, memorySet: 1}[r.number()])
	}
}

// rewrite replaces the next number by what fits of its image into the same bytes, and returns the number.
func (r *reader) rewrite(image func(int) int) int {
	field := r.rest[:r.numberBytes()]
	number := r.number()
	for i, value := 0, image(number); i < len(field); i, value = i+1, value>>7 {
		field[i] = field[i]&0x80 | byte(value&0x7f)
	}
	return number
}
