// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the pages that programs store to. The first store to a page faults; the display's
 * worker then unmaps that page, so that the next store faults again.
 *
 * fb_deferred_io_mmap() does the same, but remembers only the last inode that was used and holds
 * no reference to it. A container has its own inode for the device, so here each one is tracked
 * for as long as it has a mapping.
 */
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

/**
 * struct monolcd_fb_space - the mappings of a framebuffer through one inode
 * @fb: the framebuffer
 * @mapping: the inode's address space
 * @areas: how many VMAs it has. Their files keep @fb and @mapping alive.
 * @node: in &monolcd_fb.spaces
 */
struct monolcd_fb_space {
	struct monolcd_fb *fb;
	struct address_space *mapping;
	unsigned long areas;
	struct list_head node;
};

static struct page *monolcd_fb_page(struct monolcd_fb *fb, pgoff_t index)
{
	return vmalloc_to_page(fb->info->screen_buffer + index * PAGE_SIZE);
}

static void monolcd_fb_open_area(struct vm_area_struct *vma)
{
	struct monolcd_fb_space *space = vma->vm_private_data;

	guard(mutex)(&space->fb->spaces_lock);
	space->areas++;
}

static void monolcd_fb_close_area(struct vm_area_struct *vma)
{
	struct monolcd_fb_space *space = vma->vm_private_data;

	guard(mutex)(&space->fb->spaces_lock);
	if (--space->areas)
		return;

	list_del(&space->node);
	kfree(space);
}

static vm_fault_t monolcd_fb_fault(struct vm_fault *vmf)
{
	struct monolcd_fb_space *space = vmf->vma->vm_private_data;

	if (vmf->pgoff >= space->fb->info->fix.smem_len / PAGE_SIZE)
		return VM_FAULT_SIGBUS;

	vmf->page = monolcd_fb_page(space->fb, vmf->pgoff);
	get_page(vmf->page);
	return 0;
}

/* The kernel unlocks the page once it has made it writable. */
static vm_fault_t monolcd_fb_page_mkwrite(struct vm_fault *vmf)
{
	struct monolcd_fb_space *space = vmf->vma->vm_private_data;

	lock_page(vmf->page);
	set_bit(vmf->pgoff, space->fb->stored);
	monolcd_fb_damage(space->fb, 0, 0);
	return VM_FAULT_LOCKED;
}

static const struct vm_operations_struct monolcd_fb_vm_ops = {
	.open = monolcd_fb_open_area,
	.close = monolcd_fb_close_area,
	.fault = monolcd_fb_fault,
	.page_mkwrite = monolcd_fb_page_mkwrite,
};

static struct monolcd_fb_space *monolcd_fb_get_space(struct monolcd_fb *fb,
						     struct address_space *mapping)
{
	struct monolcd_fb_space *space;

	guard(mutex)(&fb->spaces_lock);
	list_for_each_entry(space, &fb->spaces, node) {
		if (space->mapping == mapping) {
			space->areas++;
			return space;
		}
	}

	space = kmalloc(sizeof(*space), GFP_KERNEL);
	if (!space)
		return NULL;

	*space = (struct monolcd_fb_space){ .fb = fb, .mapping = mapping, .areas = 1 };
	list_add(&space->node, &fb->spaces);
	return space;
}

int monolcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	vma->vm_private_data = monolcd_fb_get_space(info->par, vma->vm_file->f_mapping);
	if (!vma->vm_private_data)
		return -ENOMEM;

	vma->vm_ops = &monolcd_fb_vm_ops;
	return 0;
}

static void monolcd_fb_collect_range(struct monolcd_fb *fb, pgoff_t first, pgoff_t end)
{
	size_t offset = first * PAGE_SIZE, size = (end - first) * PAGE_SIZE;
	struct monolcd_rows rows = monolcd_fb_rows(fb, offset, size);
	struct monolcd_fb_space *space;

	/* Wait for faults in progress, which would make a page writable after it was unmapped. */
	for (; first < end; first++) {
		struct page *page = monolcd_fb_page(fb, first);

		lock_page(page);
		unlock_page(page);
	}

	guard(mutex)(&fb->spaces_lock);
	list_for_each_entry(space, &fb->spaces, node)
		unmap_mapping_range(space->mapping, offset, size, false);
	monolcd_canvas_mark(fb->canvas, rows.first, rows.end);
}

/* Marks the rows of each page that has been stored to, and watches it again. */
static void monolcd_fb_collect_pages(struct monolcd_frame *frame)
{
	struct monolcd_fb *fb = container_of(frame, struct monolcd_fb, frame);
	unsigned int pages = fb->info->fix.smem_len / PAGE_SIZE, i, first, end;
	DECLARE_BITMAP(stored, MONOLCD_FB_MAX_PAGES);

	for (i = 0; i < BITS_TO_LONGS(pages); i++)
		stored[i] = xchg(&fb->stored[i], 0);
	for_each_set_bitrange(first, end, stored, pages)
		monolcd_fb_collect_range(fb, first, end);
}

void monolcd_fb_init_mmap(struct monolcd_fb *fb)
{
	mutex_init(&fb->spaces_lock);
	INIT_LIST_HEAD(&fb->spaces);
	fb->frame.gather = monolcd_fb_collect_pages;
}
