package table

import (
	"encoding/binary"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/charset"
)

const compoundMagic = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

var little = binary.LittleEndian

// compoundStreams returns the wanted streams of a compound file (MS-CFB), the container of .xls.
// Names match in any case. It is not ok if the file is damaged.
func compoundStreams(data []byte, wanted ...string) (streams map[string][]byte, ok bool) {
	if len(data) < 512 || data[30] != 9 && data[30] != 12 {
		return nil, false
	}
	size := 1 << data[30]
	sectors := data[min(size, len(data)):]
	sector := func(area []byte, size int, id uint32) []byte {
		start := min(uint64(id)*uint64(size), uint64(len(area)))
		return area[start:min(start+uint64(size), uint64(len(area)))]
	}
	// A chain ends at any id beyond its table. None is longer than its area, which also stops a loop.
	chain := func(area []byte, size int, links []byte, id uint32) (content []byte) {
		for uint64(id) < uint64(len(links)/4) && len(content) < len(area) && len(sector(area, size, id)) > 0 {
			content = append(content, sector(area, size, id)...)
			id = little.Uint32(links[4*id:])
		}
		return content
	}

	// The sectors that hold the table of links are listed in the header, then in a chain of their own.
	list := data[76:512:512]
	for id := little.Uint32(data[68:]); len(sector(sectors, size, id)) == size && len(list) < len(data); {
		more := sector(sectors, size, id)
		list, id = append(list, more[:size-4]...), little.Uint32(more[size-4:])
	}
	var links []byte
	for ; len(list) >= 4 && len(links) < len(data); list = list[4:] {
		links = append(links, sector(sectors, size, little.Uint32(list))...)
	}

	directory := chain(sectors, size, links, little.Uint32(data[48:]))
	if len(directory) < 128 {
		return nil, false
	}
	small := chain(sectors, size, links, little.Uint32(directory[116:]))
	smallLinks := chain(sectors, size, links, little.Uint32(data[60:]))
	streams = map[string][]byte{}
	for ; len(directory) >= 128; directory = directory[128:] {
		name := charset.UTF16(directory[:min(max(int(directory[64]), 2), 64)-2], false)
		start, length := little.Uint32(directory[116:]), little.Uint32(directory[120:])
		for _, want := range wanted {
			if _, seen := streams[want]; seen || !strings.EqualFold(name, want) {
				continue
			}
			content := chain(small, 64, smallLinks, start)
			if length >= 4096 {
				content = chain(sectors, size, links, start)
			}
			if uint64(len(content)) < uint64(length) {
				return nil, false
			}
			streams[want] = content[:length]
		}
	}
	return streams, true
}
