// Package share is the Save and share tab.
package share

import (
	"cmp"
	"encoding/json"

	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab saves, links and embeds the project.
var Tab = session.Tab{ID: "share", Title: func(l words.Language) string { return l.T("Save and share", "保存与分享") }, View: show, InHeader: true, OwnData: true}

// opening returns the project as others should find it: on the results, not on this tab.
func opening(s *session.Session) json.RawMessage {
	p := *s.Project
	p.View.Tab = s.LastTab
	return p.Encode()
}

func show(s *session.Session) []view.Block {
	figure := cmp.Or(s.ToEmbed, view.Option{Value: "map", Label: s.T("the map", "地图")})
	// The link goes straight from the browser into its field: it may be too long for Vugu.
	link := func(field, embed string) func() {
		return func() {
			s.Call("copyLink", map[string]any{"project": opening(s), "field": field, "embed": embed, "title": figure.Label}, func(reply session.Reply) {
				switch string(reply.Value) {
				case `"too long"`:
					s.Tell(s.T("The data are too large for a link. Save the project file and send that instead.", "数据量太大，无法生成链接。请改为保存并发送项目文件。"))
					s.Reveal("message")
				case `"on disk"`:
					s.Tell(s.T("This page is a file on your disk, so the address works only here. Send the project file or the HTML file instead.", "本页面是从本地文件打开的，链接仅在本机有效。请改为发送项目文件或 HTML 文件。"))
				case `"copied"`:
					s.Tell(s.T("Copied.", "已复制。"))
				}
			})
		}
	}
	embedding := view.Section(s.T("Embed a figure", "嵌入图表"),
		view.Paragraph(s.T("Chosen: %s. To choose another, press Embed under it.", "当前图表：%s。要嵌入其他图表，请点击该图下方的“嵌入”。", figure.Label)),
		view.Row(view.Button("copy-embed", s.T("Copy the snippet", "复制嵌入代码"), link("embed-snippet", figure.Value))),
		&view.Control{Kind: "copy", ID: "embed-snippet", Label: s.T("HTML snippet", "HTML 代码"), HideLabel: true},
		view.Hint(s.T("For large data, put the project file beside the page and use the address %s", "数据较大时，请把项目文件放在页面旁，并使用地址 %s", "index.html#embed="+figure.Value+"&project=cropn2o-project.json")))
	embedding.ID = "embedding"
	return []view.Block{
		view.Section(s.T("Keep it", "保存"),
			view.Paragraph(s.T("A project file holds your data, settings, factors, scenarios and boundaries. One HTML file holds the calculator too, and opens from disk without a network: it suits a paper's supplementary material.",
				"项目文件包含数据、设置、因子、情景和边界。单个 HTML 文件还包含计算器本身，可离线打开，适合作为论文的补充材料。")),
			view.Row(
				view.Button("save-project", s.T("Save the project file", "保存项目文件"), func() { s.Call("saveProject", opening(s), nil) }).Primary(),
				view.Button("save-html", s.T("Save as one HTML file", "另存为单个 HTML 文件"), func() { s.Call("savePage", opening(s), nil) }),
				view.FileChooser("open-project", s.T("Open a project file", "打开项目文件")))),
		view.Section(s.T("Share a link", "分享链接"),
			view.Paragraph(s.T("The link carries the whole project after its #, a part that browsers send to no server.", "项目的全部内容都写在链接的“#”之后，浏览器不会把这部分发送给任何服务器。")),
			view.Row(view.Button("copy-link", s.T("Copy the link", "复制链接"), link("share-link", ""))),
			&view.Control{Kind: "copy", ID: "share-link", Label: s.T("Link", "链接"), HideLabel: true}),
		embedding,
	}
}
