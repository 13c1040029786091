import { useState } from 'react';
import * as R from 'reactstrap';
import { Button as Aliased } from 'reactstrap';
import Badge from 'reactstrap/esm/Badge.js';
import './gallery.css';

// Decoded at run time, so that the build cannot find these values in the source.
const COLORS = atob('cHJpbWFyeSBzZWNvbmRhcnkgc3VjY2VzcyBkYW5nZXIgd2FybmluZyBpbmZvIGxpZ2h0IGRhcms=');
const each = (render) => COLORS.split(' ').map(render);
const sizes = (render) => ['sm', undefined, 'lg'].map(render);
const nothing = () => undefined;

const Buttons = () => (
  <>
    <div>
      {each((color) => (
        <Aliased key={color} color={color}>
          {color}
        </Aliased>
      ))}
    </div>
    <div>
      {each((color) => (
        <Aliased key={color} color={color} outline>
          {color}
        </Aliased>
      ))}
    </div>
    <div>
      {each((color) => (
        <Aliased key={color} color={color} outline active>
          {color}
        </Aliased>
      ))}
    </div>
    <div>
      {sizes((size, key) => (
        <Aliased key={key} color="success" size={size}>
          Size
        </Aliased>
      ))}
      {sizes((size, key) => (
        <R.ButtonGroup key={key} size={size}>
          <Aliased>One</Aliased>
          <Aliased disabled>Two</Aliased>
        </R.ButtonGroup>
      ))}
      <R.CloseButton variant="white" />
    </div>
    <div>
      {each((color) => (
        <Badge key={color} color={color}>
          {color}
        </Badge>
      ))}
      <Badge color="info" pill>
        Pill
      </Badge>
    </div>
  </>
);

const Feedback = () => (
  <>
    <R.Row xs={2} lg={4}>
      {each((color) => (
        <R.Col key={color}>
          <R.Alert color={color} toggle={nothing} fade={false}>
            {color}
          </R.Alert>
        </R.Col>
      ))}
    </R.Row>
    <R.Progress value={25} color="warning" striped animated />
    <div>
      <R.Spinner color="danger" />
      <R.Spinner type="grow" size="sm" color="info" />
      <R.Placeholder animation="wave">
        <R.Placeholder xs={4} size="lg" color="success" />
      </R.Placeholder>
    </div>
    <R.Toast fade={false}>
      <R.ToastHeader icon="success">Toast</R.ToastHeader>
      <R.ToastBody>Saved</R.ToastBody>
    </R.Toast>
  </>
);

const Content = () => (
  <>
    <R.Container fluid="md">
      <R.Row>
        <R.Col md={6}>Half</R.Col>
        <R.Col md={{ size: 4, offset: 2, order: 1 }}>A third</R.Col>
      </R.Row>
    </R.Container>
    <R.CardGroup>
      <R.Card>
        <R.CardHeader>Header</R.CardHeader>
        <R.CardBody>
          <R.CardTitle tag="h5">Title</R.CardTitle>
          <R.CardText>Text</R.CardText>
        </R.CardBody>
        <R.CardFooter>Footer</R.CardFooter>
      </R.Card>
      <R.Card body color="success" inverse>
        Filled
      </R.Card>
      <R.Card body color="warning" outline>
        Outlined
      </R.Card>
    </R.CardGroup>
    <R.Card body className="gallery-card">
      <R.Table striped bordered size="sm" responsive="md">
        <tbody>
          <tr>
            <th>Ada</th>
            <td>1815</td>
          </tr>
          <tr>
            <th>Grace</th>
            <td>1906</td>
          </tr>
        </tbody>
      </R.Table>
      <R.ListGroup horizontal="lg">
        {each((color) => (
          <R.ListGroupItem key={color} color={color}>
            {color}
          </R.ListGroupItem>
        ))}
      </R.ListGroup>
    </R.Card>
    <R.List type="inline">
      <R.ListInlineItem>Inline</R.ListInlineItem>
    </R.List>
    <R.Accordion open="1" toggle={nothing}>
      <R.AccordionItem>
        <R.AccordionHeader targetId="1">Accordion</R.AccordionHeader>
        <R.AccordionBody accordionId="1">Open</R.AccordionBody>
      </R.AccordionItem>
    </R.Accordion>
    <R.Carousel dark activeIndex={0} interval={false} next={nothing} previous={nothing}>
      {[
        <R.CarouselItem key="slide">
          <p className="p-5 text-center">Slide</p>
        </R.CarouselItem>,
      ]}
      <R.CarouselControl direction="next" onClickHandler={nothing} />
    </R.Carousel>
  </>
);

const Navigation = () => (
  <>
    <R.Navbar color="dark" dark expand="md">
      <R.NavbarBrand href="#">Brand</R.NavbarBrand>
      <R.NavbarToggler />
      <R.Collapse navbar>
        <R.Nav navbar>
          <R.NavLink href="#">Link</R.NavLink>
        </R.Nav>
      </R.Collapse>
    </R.Navbar>
    {[{ tabs: true }, { pills: true, fill: true }, { vertical: 'sm' }].map((props, key) => (
      <R.Nav key={key} {...props}>
        <R.NavItem>
          <R.NavLink href="#" active>
            Here
          </R.NavLink>
        </R.NavItem>
        <R.NavItem>
          <R.NavLink href="#" disabled>
            Gone
          </R.NavLink>
        </R.NavItem>
      </R.Nav>
    ))}
    <R.TabContent activeTab={1}>
      <R.TabPane tabId={1}>Shown</R.TabPane>
      <R.TabPane tabId={2}>Hidden</R.TabPane>
    </R.TabContent>
    <R.Breadcrumb>
      <R.BreadcrumbItem>Top</R.BreadcrumbItem>
      <R.BreadcrumbItem active>Here</R.BreadcrumbItem>
    </R.Breadcrumb>
    <R.Pagination size="lg">
      <R.PaginationItem active>
        <R.PaginationLink href="#">1</R.PaginationLink>
      </R.PaginationItem>
      <R.PaginationItem>
        <R.PaginationLink href="#" next />
      </R.PaginationItem>
    </R.Pagination>
  </>
);

const Fields = () => (
  <R.Form>
    {sizes((size, key) => (
      <R.FormGroup key={key} row>
        <R.Label sm={2} size={size}>
          Label
        </R.Label>
        <R.Col sm={5}>
          <R.Input bsSize={size} />
        </R.Col>
        <R.Col sm={5}>
          <R.Input bsSize={size} type="select">
            <option>One</option>
          </R.Input>
        </R.Col>
      </R.FormGroup>
    ))}
    <R.FormGroup>
      <R.Input valid />
      <R.FormFeedback valid>Good</R.FormFeedback>
    </R.FormGroup>
    <R.FormGroup>
      <R.Input invalid />
      <R.FormFeedback>Bad</R.FormFeedback>
      <R.FormText color="info">Hint</R.FormText>
    </R.FormGroup>
    <R.FormGroup floating>
      <R.Input placeholder="Floating" />
      <R.Label>Floating</R.Label>
    </R.FormGroup>
    <R.FormGroup switch>
      <R.Input type="switch" defaultChecked />
      <R.Label check>Switch</R.Label>
    </R.FormGroup>
    <R.InputGroup size="lg">
      <R.InputGroupText>@</R.InputGroupText>
      <R.Input />
      <Aliased>Go</Aliased>
    </R.InputGroup>
    {['file', 'color', 'range', 'radio'].map((type) => (
      <R.Input key={type} type={type} />
    ))}
    <R.Input plaintext defaultValue="Plain" />
  </R.Form>
);

const Overlays = () => (
  <>
    <R.Dropdown isOpen direction="end" toggle={nothing}>
      <R.DropdownToggle caret>Menu</R.DropdownToggle>
      <R.DropdownMenu dark>
        <R.DropdownItem header>Header</R.DropdownItem>
        <R.DropdownItem active>Item</R.DropdownItem>
      </R.DropdownMenu>
    </R.Dropdown>
    <R.Tooltip isOpen fade={false} target="overlays" placement="top">
      Tooltip
    </R.Tooltip>
    <R.Popover isOpen fade={false} target="overlays" placement="right">
      <R.PopoverHeader>Popover</R.PopoverHeader>
      <R.PopoverBody>Body</R.PopoverBody>
    </R.Popover>
    <R.Offcanvas isOpen fade={false} backdrop={false} direction="end">
      <R.OffcanvasHeader>Offcanvas</R.OffcanvasHeader>
      <R.OffcanvasBody>Body</R.OffcanvasBody>
    </R.Offcanvas>
    <R.Modal isOpen centered scrollable fade={false} size="lg" fullscreen="sm">
      <R.ModalHeader toggle={nothing}>Modal</R.ModalHeader>
      <R.ModalBody>Body</R.ModalBody>
      <R.ModalFooter>Footer</R.ModalFooter>
    </R.Modal>
  </>
);

/** reactstrap's components, with props from which it makes class names. */
export default function Gallery() {
  const [hasOverlays, setHasOverlays] = useState(false);
  return (
    <div className="gallery p-3">
      <Buttons />
      <Feedback />
      <Content />
      <Navigation />
      <Fields />
      <Aliased id="overlays" onClick={() => setHasOverlays(true)}>
        Open overlays
      </Aliased>
      {hasOverlays && <Overlays />}
    </div>
  );
}
